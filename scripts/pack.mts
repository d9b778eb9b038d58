// Builds the published packages, and packs each into `tarballs/`.
import { buildPackages } from './build/packages.mjs';
import { PUBLISHED_FOLDERS, packagePath } from './build/paths.mjs';
import { pack } from './build/tarballs.mjs';

await buildPackages();
for (const folder of PUBLISHED_FOLDERS) console.log(pack(packagePath(folder), folder));
