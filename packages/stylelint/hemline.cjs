// Finds the project's Hemline. The peer dependency is optional so that npm does not fetch a package of that name.
const path = require('node:path');

function hemlineFolder() {
  try {
    return path.dirname(require.resolve('hemline/package.json', { paths: [__dirname, process.cwd()] }));
  } catch {
    throw new Error(`${__dirname} only stands for Hemline, which is not installed. Add hemline to the project`);
  }
}

exports.builtFile = (name) => path.join(hemlineFolder(), 'dist', name);
