// Formats the files of a prepared folder, which is the working one. usage: formatAll OPTIONS-AS-JSON
import { readFileSync } from 'node:fs';
import { format } from 'prettier';

const options = { parser: 'typescript', ...JSON.parse(process.argv[2]) };
const files = JSON.parse(readFileSync('files.json', 'utf8'));
for (const [index, text] of files.entries()) await format(text, { ...options, filepath: `file${index}.ts` });
console.log(files.length);
