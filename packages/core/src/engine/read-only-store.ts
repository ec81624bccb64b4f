import { bentoError } from "../api/bento-error.js";
import { Store } from "../store/store.js";

/** A fork that can be read and forked again, but throws its message at every write. */
export class ReadOnlyStore extends Store {
  readonly #fail: () => never;

  constructor(source: Store, message: string) {
    super(source.blobs);
    super.restore(source);
    this.#fail = () => {
      throw bentoError("ReadOnly", message);
    };
  }

  override restore(): void {
    this.#fail();
  }

  override tree(name: string): ReturnType<Store["tree"]> {
    const failing = { value: this.#fail };
    return Object.create(super.tree(name), { set: failing, delete: failing });
  }
}
