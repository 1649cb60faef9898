import { fromJsonString } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema, OptimizeToursResponseSchema, ShipmentModelSchema } from "@tourwright/proto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { locateFields, ReadError, readMessage, readRequest, writeMessage } from "./index.js";
import { arbitraryMessage } from "./testing/arbitrary-message.js";

const requests = arbitraryMessage(OptimizeToursRequestSchema);

describe.each(["json", "textproto", "binary"] as const)("%s", (format) => {
  test("any request comes back as it was", () => {
    const property = fc.property(requests, fc.boolean(), (request, indent) => {
      const bytes = writeMessage(OptimizeToursRequestSchema, request, format, { indent });
      expect(readMessage(OptimizeToursRequestSchema, bytes, { format })).toEqual(request);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test("any response comes back as it was", () => {
    const property = fc.property(arbitraryMessage(OptimizeToursResponseSchema), (response) => {
      const bytes = writeMessage(OptimizeToursResponseSchema, response, format);
      expect(readMessage(OptimizeToursResponseSchema, bytes, { format })).toEqual(response);
    });
    fc.assert(property, { seed: 2, numRuns: 50 });
  });

  test("a model is found from the content alone, bare or in a request", () => {
    const models = arbitraryMessage(ShipmentModelSchema).filter((model) =>
      model.shipments.some((one) => one.pickups.length > 0),
    );
    const property = fc.property(models, (model) => {
      const request = readRequest(writeMessage(ShipmentModelSchema, model, format));
      expect(request.model).toEqual(model);
      expect(readRequest(writeMessage(OptimizeToursRequestSchema, request, format))).toEqual(request);
    });
    fc.assert(property, { seed: 3, numRuns: 50 });
  });

  test("damaged bytes give a request or a ReadError", () => {
    const samples = fc
      .sample(requests, { seed: 4, numRuns: 30 })
      .map((request) => writeMessage(OptimizeToursRequestSchema, request, format));
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('{}[]<>:,"\\#-.0e\n')));
    const blow = fc.record({
      at: fc.noBias(fc.nat()),
      cut: fc.constantFrom(0, 1, 1, 5, 1e6),
      put: fc.array(byte, { maxLength: 2 }),
    });
    const property = fc.property(
      fc.constantFrom(...samples),
      fc.array(blow, { minLength: 1, maxLength: 2 }),
      fc.boolean(),
      (sample, blows, named) => {
        let bytes = Buffer.from(sample);
        for (const { at, cut, put } of blows) {
          const start = at % (bytes.length + 1);
          bytes = Buffer.concat([bytes.subarray(0, start), Buffer.from(put), bytes.subarray(start + cut)]);
        }
        const options = named ? { format } : {};
        try {
          readRequest(bytes, options);
        } catch (error) {
          expect(error).toBeInstanceOf(ReadError);
          if (named && format !== "binary" && !/^the input is/.test((error as Error).message)) {
            expect(error).toMatchObject({ line: expect.any(Number), column: expect.any(Number) });
          }
          return;
        }
        expect(locateFields(bytes, options)).toBeTypeOf("function");
      },
    );
    fc.assert(property, { seed: 5, numRuns: 1000 });
  });
});

test("our JSON reader agrees with the library's", () => {
  const property = fc.property(requests, (request) => {
    const text = new TextDecoder().decode(writeMessage(OptimizeToursRequestSchema, request, "json"));
    expect(readRequest(text)).toEqual(fromJsonString(OptimizeToursRequestSchema, text));
  });
  fc.assert(property, { seed: 6, numRuns: 100 });
});
