// For `npm install -g <git URL>`, npm prepares a temporary clone by installing it globally as well. That leaves
// a link to the clone where the package is about to be unpacked, and the clone is then deleted.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const {
  npm_config_global_prefix: prefix = "",
  npm_package_name: name = "",
  _PACOTE_NO_PREPARE_: isInnerInstall,
} = process.env;
const installed = join(prefix, "lib/node_modules", name);
const isTemporaryClone = /_cacache.tmp.git-clone/.test(process.cwd());

if (
  isTemporaryClone &&
  !isInnerInstall &&
  existsSync(installed) &&
  lstatSync(installed).isSymbolicLink() &&
  realpathSync(installed) === realpathSync(".")
) {
  unlinkSync(installed);
  mkdirSync(installed);
}
