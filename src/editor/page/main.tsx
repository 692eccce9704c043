import { render } from 'preact';
import { App } from './app';
import './styles/base.css';
import './styles/overview.css';
import './styles/list.css';
import './styles/message.css';
import './styles/sidebar.css';

render(<App />, document.body);
