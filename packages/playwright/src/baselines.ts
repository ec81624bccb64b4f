import type { S3Handle, Scope, SeedSource, Session } from "@bento/core/testing";

/**
 * What every test in a file, block or project starts from. It is made once per worker.
 *
 * @example
 * test.use({ s3Seed: "fixtures/gallery.yaml" });
 * test.use({ s3Seed: { setup: (s3) => s3.createBucket("posters") } });
 */
export type S3Seed = SeedSource | { setup: SeedFunction };

export type SeedFunction = (s3: S3Handle) => unknown;

export const OUTSIDE_A_TEST =
  "Nothing can be written outside a test, since Playwright does not say which tests a beforeAll belongs to.\n" +
  'Set a baseline with test.use({ s3Seed }), on the `test` of "@bento/playwright", or write in a beforeEach.\n' +
  "If this is a test, it lacks the `s3` fixture.";

const KEPT_BASELINES = 8;

interface Baseline {
  scope: Scope;
  /** Tests fork from a scope for their file, whose state they share under `reset: file`. */
  file?: { label: string; scope: Scope };
}

/** The scopes that outlive a test: a read-only one between tests, and below it one per `s3Seed`. */
export class Baselines {
  readonly #idle: Scope;
  readonly #kept = new Map<unknown, Baseline>();

  constructor(readonly session: Session) {
    this.#idle = session.openSync({
      kind: "describe",
      label: "a Playwright worker",
      readOnly: OUTSIDE_A_TEST,
    });
  }

  async scopeFor(seed: S3Seed | undefined, label: string): Promise<Scope> {
    const baseline = await this.#baselineOf(seed);
    if (baseline.file?.label !== label) {
      await baseline.file?.scope.end();
      baseline.file = { label, scope: await baseline.scope.open({ kind: "file", label, standby: true }) };
    }
    return baseline.file.scope;
  }

  async end(): Promise<void> {
    await this.#idle.end();
  }

  async #baselineOf(seed: S3Seed | undefined): Promise<Baseline> {
    const key = setupOf(seed) ?? JSON.stringify(seed);
    const baseline = this.#kept.get(key) ?? { scope: await this.#build(seed) };
    // A map keeps its order of insertion, so the first is the one unused for longest.
    this.#kept.delete(key);
    this.#kept.set(key, baseline);
    for (const [oldKey, old] of this.#kept) {
      if (this.#kept.size <= KEPT_BASELINES) break;
      this.#kept.delete(oldKey);
      await old.scope.end();
    }
    return baseline;
  }

  async #build(seed: S3Seed | undefined): Promise<Scope> {
    const { s3 } = this.session;
    const scope = await this.#idle.open({ kind: "describe", label: "s3Seed", standby: true });
    try {
      const setup = setupOf(seed) ?? (() => seed === undefined || s3.seed(seed as SeedSource));
      await scope.run(() => setup(s3));
      return scope;
    } catch (error) {
      await scope.end();
      throw error;
    }
  }
}

function setupOf(seed: S3Seed | undefined): SeedFunction | undefined {
  const setup = (seed as { setup?: unknown } | undefined)?.setup;
  return typeof setup === "function" ? (setup as SeedFunction) : undefined;
}
