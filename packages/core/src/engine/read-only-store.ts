import { bentoError } from "../api/bento-error.js";
import { Store } from "../store/store.js";

/** A fork that can be read and forked again, but refuses every write with its message. */
export class ReadOnlyStore extends Store {
  readonly #refuse: () => never;

  constructor(source: Store, message: string) {
    super(source.blobs);
    super.restore(source);
    this.#refuse = () => {
      throw bentoError("ReadOnly", message);
    };
  }

  override restore(): void {
    this.#refuse();
  }

  override tree(name: string): ReturnType<Store["tree"]> {
    const refusal = { value: this.#refuse };
    return Object.create(super.tree(name), { set: refusal, delete: refusal });
  }
}
