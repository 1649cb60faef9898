import type { TransitionAttributes } from "@tourwright/proto";
import { append } from "./multimap.js";

/** Where attributes that name an excluded tag are filed. No real tag is empty. */
const ANY = "";
const NONE: readonly number[] = [];

/** Finds the attributes of a transition by its tags, as a model may have thousands. */
export class TransitionIndex {
  private readonly bySourceAndTarget = new Map<string, Map<string, number[]>>();

  constructor(private readonly attributes: readonly TransitionAttributes[]) {
    attributes.forEach(({ srcTag, dstTag }, index) => {
      const byTarget = this.bySourceAndTarget.get(srcTag) ?? new Map();
      this.bySourceAndTarget.set(srcTag, byTarget);
      append(byTarget, dstTag, index);
    });
  }

  /** Indices into the model's `transitionAttributes`. */
  matching(sourceTags: readonly string[], targetTags: readonly string[]): readonly number[] {
    if (this.attributes.length === 0) return NONE;
    const found: number[] = [];
    const targets = [ANY, ...targetTags];
    for (const source of [ANY, ...sourceTags]) {
      const byTarget = this.bySourceAndTarget.get(source);
      if (!byTarget) continue;
      for (const target of targets) {
        for (const index of byTarget.get(target) ?? NONE) {
          const { excludedSrcTag, excludedDstTag } = this.attributes[index];
          if (!sourceTags.includes(excludedSrcTag) && !targetTags.includes(excludedDstTag)) found.push(index);
        }
      }
    }
    return found;
  }
}
