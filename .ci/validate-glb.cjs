// Fails unless the Khronos validator finds neither errors nor warnings in the given files.
const fs = require("node:fs");
const validator = require("gltf-validator");

for (const file of process.argv.slice(2)) {
  validator.validateBytes(new Uint8Array(fs.readFileSync(file))).then(({ issues }) => {
    if (issues.numErrors + issues.numWarnings > 0) {
      console.error(file, issues.messages);
      process.exitCode = 1;
    }
  });
}
