import {
  createRegistry,
  type DescExtension,
  type DescFile,
  type DescService,
  type MessageInitShape,
  toBinary,
} from "@bufbuild/protobuf";
import { FileDescriptorProtoSchema } from "@bufbuild/protobuf/wkt";
import { Code, type ServiceImpl } from "@connectrpc/connect";
import type {
  ServerReflection,
  ServerReflectionRequest,
  ServerReflectionResponseSchema,
} from "@tourwright/proto/grpc/reflection/v1/reflection_pb";

type Answer = MessageInitShape<typeof ServerReflectionResponseSchema>["messageResponse"];

const NOT_FOUND: Answer = { case: "errorResponse", value: { errorCode: Code.NotFound, errorMessage: "not found" } };

export function reflection(services: readonly DescService[]): ServiceImpl<typeof ServerReflection> {
  const files = withImports(services.map(({ file }) => file));
  const types = createRegistry(...files);
  const extensionsOf = (typeName: string): DescExtension[] =>
    [...types].filter((type) => type.kind === "extension").filter(({ extendee }) => extendee.typeName === typeName);

  function answer({ case: question, value }: ServerReflectionRequest["messageRequest"]): Answer {
    switch (question) {
      case "listServices":
        return {
          case: "listServicesResponse",
          value: { service: services.map(({ typeName }) => ({ name: typeName })) },
        };
      case "fileByFilename":
        return descriptors(files.find(({ proto }) => proto.name === value));
      case "fileContainingSymbol": {
        const service = types.getService(value.slice(0, value.lastIndexOf(".")));
        const isMethod = service?.methods.some(({ name }) => value.endsWith(`.${name}`));
        return descriptors((isMethod ? service : types.get(value))?.file);
      }
      case "fileContainingExtension":
        return descriptors(
          extensionsOf(value.containingType).find(({ number }) => number === value.extensionNumber)?.file,
        );
      case "allExtensionNumbersOfType": {
        if (!types.getMessage(value)) return NOT_FOUND;
        const extensionNumber = extensionsOf(value).map(({ number }) => number);
        return { case: "allExtensionNumbersResponse", value: { baseTypeName: value, extensionNumber } };
      }
      default:
        return { case: "errorResponse", value: { errorCode: Code.InvalidArgument, errorMessage: "no question asked" } };
    }
  }

  return {
    async *serverReflectionInfo(requests) {
      for await (const request of requests) {
        yield { validHost: request.host, originalRequest: request, messageResponse: answer(request.messageRequest) };
      }
    },
  };
}

function descriptors(file: DescFile | undefined): Answer {
  if (!file) return NOT_FOUND;
  const fileDescriptorProto = withImports([file]).map(({ proto }) => toBinary(FileDescriptorProtoSchema, proto));
  return { case: "fileDescriptorResponse", value: { fileDescriptorProto } };
}

function withImports(files: readonly DescFile[]): DescFile[] {
  const all = new Set(files);
  for (const file of all) for (const dependency of file.dependencies) all.add(dependency);
  return [...all];
}
