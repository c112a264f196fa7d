import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    build: {
      // These load at every start, and as many small files they take a third of a second.
      externalizeDeps: { exclude: ['@hono/node-server', 'commander', 'hono', 'intl-messageformat', 'zod'] },
      rolldownOptions: {
        input: {
          electron: 'src/main/hosts/electron/main.ts',
          cli: 'src/main/hosts/cli/main.ts',
          erase: 'src/main/features/privacy/erase-entry.ts',
          reader: 'src/main/features/import/reader-entry.ts',
          'road-loader': 'src/main/hosts/road-loader-entry.ts',
          router: 'src/main/platform/roads/router-entry.ts',
          snapshot: 'src/main/platform/backups/snapshot-entry.ts',
          solver: 'src/main/hosts/solver-entry.ts',
        },
      },
    },
  },
  renderer: {
    plugins: [svelte({ configFile: false })],
    worker: { format: 'es' },
    // The content security policy allows no inlined fonts or scripts.
    build: { assetsInlineLimit: 0, minify: true, chunkSizeWarningLimit: 2000 },
  },
});
