/** A small shop's code, with a few commits, a remote and a submodule. It runs after the helpers in practice.ts. */
const PROJECT = `
write README.md '# Corner Bakery' '' 'The online shop of a bakery: a cart, a checkout and little else.'
write package.json '{' '  "name": "corner-bakery",' '  "type": "module",' '  "scripts": { "test": "node --test" }' '}'
write .gitignore 'node_modules/' '*.log'
write src/cart/index.js 'export { total } from "./totals.js";'
write src/cart/totals.js \\
  'import { round } from "../lib/util.js";' '' \\
  'const FREE_DELIVERY_FROM = 2500;' '' \\
  'export function subtotal(lines) {' \\
  '  // Prices are in cents.' \\
  '  return lines.reduce((sum, line) => sum + line.price * line.quantity, 0);' \\
  '}' '' \\
  'export function delivery(amount) {' \\
  '  return amount >= FREE_DELIVERY_FROM ? 0 : 450;' \\
  '}' '' \\
  'export function discount(amount, coupon) {' \\
  '  if (!coupon) return 0;' \\
  '  return round(amount * coupon.rate);' \\
  '}' '' \\
  'export function total(lines, coupon) {' \\
  '  const amount = subtotal(lines);' \\
  '  return amount - discount(amount, coupon) + delivery(amount);' \\
  '}'
write src/checkout/index.js \\
  'import { total } from "../cart/index.js";' '' \\
  'export function placeOrder(cart, address) {' \\
  '  if (cart.lines.length === 0) throw new Error("The cart is empty.");' \\
  '  return { address, due: total(cart.lines, cart.coupon) };' \\
  '}'
write src/lib/util.js 'export const round = (cents) => Math.round(cents);' 'export const euros = (cents) => (cents / 100).toFixed(2);'
write tools/deploy.sh '#!/bin/sh' 'npm test && echo "Ready to deploy."'
write tools/import-prices.sh '#!/bin/sh' 'echo "Prices now live in the database."'
write config/summer.json '{ "special": "lemon tart" }'
write config/menu.json '{ "special": "lemon tart" }'
mkdir public; printf 'PNG\\0\\0\\1' >public/logo.png
git init -q --template= -b main vendor/payments
(cd vendor/payments; git config include.path ../../../../settings; write card.js 'export const charge = (cents) => ({ paid: cents });'; commit 'Charge a card')
git submodule -q add ./vendor/payments vendor/payments
commit 'Open the shop'
append README.md '' '## Running it' '' 'Run npm test, then tools/deploy.sh.'; commit 'Say how to run it'
publish
replace src/cart/totals.js 450 390; commit 'Lower the delivery fee'
`;

/** A day's work on it, with one of every kind of change. */
const WORK = `
append src/checkout/index.js '// Ask whether it is a gift.'; git stash -qm 'gift wrapping, half done'
replace src/cart/totals.js 'line.price . line.quantity' 'line.price * Math.max(0, line.quantity)'
replace src/cart/totals.js 'delivery(amount);' 'delivery(amount - discount(amount, coupon));'
append src/cart/index.js 'export { delivery } from "./totals.js";'
replace src/checkout/index.js 'The cart is empty.' 'Add a loaf first.'; git add src/checkout/index.js
replace src/checkout/index.js 'return { address,' 'return { address, placedAt: Date.now(),'
git mv src/lib/util.js src/lib/money.js
write src/checkout/address.js 'export const isPostcode = (text) => /^[0-9]{5}$/.test(text);'; git add src/checkout/address.js
rm tools/import-prices.sh config/menu.json; ln -s summer.json config/menu.json
chmod +x tools/deploy.sh; printf '\\2' >>public/logo.png
write src/cart/coupons.js 'export const coupons = { WELCOME: { rate: 0.1 } };'
write test/totals.test.js 'import { total } from "../src/cart/index.js";'; write test/checkout.test.js 'import "../src/checkout/index.js";'
write server.log 'GET / 200'
append vendor/payments/card.js '// Retry once if the bank times out.'
`;

export const PLAYGROUND = PROJECT + WORK;
