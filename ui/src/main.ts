import { mount } from 'svelte';
import App from './App.svelte';
import './app.css';
import { connect } from './backend';
import { session } from './state/session.svelte';

await connect();
await session.launch();
mount(App, { target: document.body });
