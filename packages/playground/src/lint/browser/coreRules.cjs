// Stands in for ESLint's own rules. They would be a quarter of the worker, and the page runs only the plugin's.
module.exports = new Map();
