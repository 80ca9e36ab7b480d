import { defineConfig } from 'vitest/config';

// Too slow for `npm test`: `npm run test:touchgfx` runs it.
export default defineConfig({
  test: { include: ['test/touchgfx/corpus/*.check.ts'], setupFiles: ['test/support/setup.ts'], testTimeout: 600_000 },
});
