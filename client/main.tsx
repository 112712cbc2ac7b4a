import './dress.ts';
import { render } from 'preact';
import { App, Shell, takeCredentials } from './panels/index.ts';
import { LiveConnection } from './player/index.ts';

const connection = new LiveConnection(location.origin, takeCredentials(), sessionStorage);

render(<App shell={new Shell(connection)} />, document.body);
