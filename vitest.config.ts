import { cloudflareTest } from "@cloudflare/vitest-plugin";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [
          cloudflareTest({
            miniflare: {
              compatibilityDate: "2026-12-01",
              d1Databases: ["DB"],
              kvNamespaces: ["FILES"],
              r2Buckets: ["BUCKET"],
            },
          }),
        ],
        test: { name: "workerd", include: ["test/**/*.test.{ts,tsx}"], exclude: ["test/browser", "**/*.node.test.ts"] },
      },
      { test: { name: "node", include: ["test/**/*.node.test.ts"] } },
    ],
  },
});
