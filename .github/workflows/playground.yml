# Publishes the playground to GitHub Pages.
name: playground
on:
  push:
    branches: [main]
permissions:
  contents: read
  pages: write
  id-token: write
concurrency: pages
jobs:
  publish:
    runs-on: ubuntu-latest
    environment: github-pages
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      - run: npm ci && npm run build:playground
      - uses: actions/upload-pages-artifact@v5
        with: { path: playground/dist }
      - uses: actions/deploy-pages@v5
