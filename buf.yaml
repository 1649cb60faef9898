version: v2
modules:
  - path: proto
lint:
  use:
    - STANDARD
  # Google's API dictates these names.
  ignore_only:
    ENUM_VALUE_PREFIX: [proto/google]
    ENUM_ZERO_VALUE_SUFFIX: [proto/google]
    PACKAGE_VERSION_SUFFIX: [proto/google]
    RPC_REQUEST_RESPONSE_UNIQUE: [proto/google]
    RPC_REQUEST_STANDARD_NAME: [proto/google]
    RPC_RESPONSE_STANDARD_NAME: [proto/google]
    SERVICE_SUFFIX: [proto/google]
breaking:
  use:
    - FILE
