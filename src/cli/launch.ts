#!/usr/bin/env node
void (require("./main.js") as typeof import("./main.js")).main(process.argv.slice(2));
