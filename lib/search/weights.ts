import FITTED from "./weights.json" with { type: "json" };

// `npm run fit -- search` writes weights.json: see tests/eval/README.md.

type Models = typeof FITTED.models;

/** The least score at which a section is shown, or posts or sections seem to answer. */
export function thresholdOf(model: keyof typeof FITTED.thresholds, hasMeaning: boolean): number {
  return FITTED.thresholds[model][hasMeaning ? "withModel" : "byWords"];
}

/** The sum of some signs, each by its fitted weight. Each model has one set for meaning and one for words alone. */
export function weighted<Model extends keyof Models>(
  model: Model,
  signs: Record<keyof Models[Model]["withModel"], number>,
  hasMeaning: boolean,
): number {
  const weights: Record<string, number> = FITTED.models[model][hasMeaning ? "withModel" : "byWords"];
  return Object.entries<number>(signs).reduce((sum, [name, value]) => sum + value * (weights[name] ?? 0), 0);
}
