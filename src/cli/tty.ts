export const onTerminal = (): boolean => Boolean(process.stdout.isTTY && process.stdin.isTTY);

export const canDrawFullScreen = (): boolean => onTerminal() && process.env.TERM !== "dumb";
