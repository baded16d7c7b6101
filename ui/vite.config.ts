import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

// Nothing is inlined, since the content security policy allows no data: URL.
export default defineConfig({ plugins: [svelte()], build: { assetsInlineLimit: 0, target: 'safari15' } });
