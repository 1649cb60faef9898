packages:
  - packages/*
  - apps/*
  - examples
  - scripts

verifyDepsBeforeRun: install
updateNotifier: false

# Every version here runs on Node 20. The root package.json spells its own out, since npm reads it in an install from git.
catalog:
  "@bufbuild/buf": 1.76.0
  "@bufbuild/protobuf": 2.17.0
  "@bufbuild/protoc-gen-es": 2.13.0
  "@connectrpc/connect": 2.1.2
  "@connectrpc/connect-node": 2.1.2
  assemblyscript: 0.28.20
  typescript: 7.1.2

# These ship their binaries as packages, so no install script has to run.
ignoredBuiltDependencies:
  - "@bufbuild/buf"
  - esbuild
  - msgpackr-extract
  - protobufjs
