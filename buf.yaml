version: v2
modules:
  - path: proto
lint:
  use:
    - STANDARD
  # Google's API and gRPC dictate these names.
  ignore_only:
    ENUM_VALUE_PREFIX: [proto/google, proto/grpc]
    ENUM_ZERO_VALUE_SUFFIX: [proto/google, proto/grpc]
    PACKAGE_VERSION_SUFFIX: [proto/google]
    RPC_REQUEST_RESPONSE_UNIQUE: [proto/google, proto/grpc]
    RPC_REQUEST_STANDARD_NAME: [proto/google, proto/grpc]
    RPC_RESPONSE_STANDARD_NAME: [proto/google, proto/grpc]
    SERVICE_SUFFIX: [proto/google, proto/grpc]
breaking:
  use:
    - FILE
