/** Input that cannot be used. The message quotes the offending text and says what would work. */
export class InputError extends Error {
  /** @param attribute The attribute at fault, where the thrower knows it. */
  constructor(
    message: string,
    readonly attribute = '',
  ) {
    super(message);
  }
}
