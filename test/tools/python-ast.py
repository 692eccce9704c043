"""Says what Python's own parser finds in each program: the calls of some names, and the comments.

Reads {"names": [...], "programs": [...]} as JSON, and writes a list with one result a program.
A value is {"text": ...} for a literal, or else "interpolated", "dynamic" or "none".
"""
import ast
import io
import json
import sys
import tokenize


def has_text(found):
    return any(value not in ("dynamic", "none") for value in found)


def built_from(found):
    return "interpolated" if has_text(found) else "dynamic"


def add(left, right):
    if isinstance(left, dict) and isinstance(right, dict):
        return {"text": left["text"] + right["text"]}
    return built_from([left, right])


def values(node):
    match node:
        case ast.Constant(value=None):
            return ["none"]
        case ast.Constant(value=str(text)):
            return [{"text": text}]
        case ast.Constant(value=bytes(data)):
            return [{"text": data.decode()}]
        case ast.JoinedStr(values=parts) if all(isinstance(part, ast.Constant) for part in parts):
            return [{"text": "".join(part.value for part in parts)}]
        case ast.JoinedStr():
            return ["interpolated"]
        case ast.IfExp():
            return values(node.body) + values(node.orelse)
        case ast.BoolOp(op=ast.Or()):
            return [value for operand in node.values for value in values(operand)]
        case ast.BoolOp(op=ast.And()):
            return values(node.values[-1])
        case ast.NamedExpr():
            return values(node.value)
        case ast.BinOp(op=ast.Add()):
            return [add(left, right) for left in values(node.left) for right in values(node.right)]
        case ast.BinOp(op=ast.Mult()):
            return [built_from(values(node.left) + values(node.right))]
        case (
            ast.BinOp(op=ast.Mod(), left=base) | ast.Attribute(value=base) | ast.Subscript(value=base) | ast.Call(func=base)
        ):
            return [built_from(values(base))]
    return ["dynamic"]


def describe(call):
    callee = call.func
    return {
        "name": getattr(callee, "id", None) or getattr(callee, "attr", None),
        "line": callee.end_lineno,
        "args": [values(arg) for arg in call.args + [keyword.value for keyword in call.keywords]],
    }


def read(program, names):
    calls = [describe(node) for node in ast.walk(ast.parse(program)) if isinstance(node, ast.Call)]
    tokens = tokenize.generate_tokens(io.StringIO(program).readline)
    return {
        "calls": [call for call in calls if call["name"] in names],
        "comments": [token.string for token in tokens if token.type == tokenize.COMMENT],
    }


request = json.load(sys.stdin)
print(json.dumps([read(program, request["names"]) for program in request["programs"]]))
