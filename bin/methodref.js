#!/usr/bin/env node
// CommonJS, by the package.json here, since Node's loader of ES modules takes long to start.
require("../dist/cli.cjs");
