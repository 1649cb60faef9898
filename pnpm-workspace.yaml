packages:
  - packages/*
  - apps/*
  - examples

verifyDepsBeforeRun: install
updateNotifier: false

# Every version here runs on Node 20.
catalog:
  "@bufbuild/buf": 1.76.0
  "@bufbuild/protobuf": 2.17.0
  "@bufbuild/protoc-gen-es": 2.13.0
  "@connectrpc/connect": 2.1.2
  "@connectrpc/connect-node": 2.1.2
  "@types/node": 20.19.43
  fast-check: 4.11.1
  typescript: 7.1.2
  vitest: 4.1.12

# These ship their binaries as packages, so no install script has to run.
ignoredBuiltDependencies:
  - "@bufbuild/buf"
  - esbuild
  - msgpackr-extract
  - protobufjs
