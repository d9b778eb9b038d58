// Stands in for modules that linting one text never calls: the file system, and projects on disk.
module.exports = {};
