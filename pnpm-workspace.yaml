packages:
  - packages/*
  - examples

# A script installs first, so that one command works on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
