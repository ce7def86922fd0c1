/** Something that the user can understand and put right. It is shown as it is, with no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = 128,
  ) {
    super(message);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const errorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | null)?.code;
