import type { OptimizeToursValidationError_FieldReference as FieldReference } from "@tourwright/proto";

/** The reference as text, such as `shipments[3].load_demands["weight"].amount`. */
export function fieldPath({ name, indexOrKey, subField }: FieldReference): string {
  const element = indexOrKey.case === undefined ? "" : `[${JSON.stringify(indexOrKey.value)}]`;
  return `${name}${element}${subField ? `.${fieldPath(subField)}` : ""}`;
}
