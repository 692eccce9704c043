import java.io.FileInputStream;
import java.util.Base64;
import java.util.PropertyResourceBundle;

/** Prints each key and value of a bundle in Base64, a pair to a line. */
public class ReadBundle {
  public static void main(String[] arguments) throws Exception {
    var bundle = new PropertyResourceBundle(new FileInputStream(arguments[0]));
    for (String key : bundle.keySet()) System.out.println(encoded(key) + " " + encoded(bundle.getString(key)));
  }

  static String encoded(String text) throws Exception {
    return Base64.getEncoder().encodeToString(text.getBytes("UTF-8"));
  }
}
