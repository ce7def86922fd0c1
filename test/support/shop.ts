const INVOICE = "services/billing/src/main/java/com/example/invoice";

/** Deep folders, long names and repeated ones, as a real project has. */
export const SHOP_FILES = [
  "docs/guides/deploying-to-staging.md",
  `${INVOICE}/InvoiceController.java`,
  `${INVOICE}/InvoiceLineItemRepository.java`,
  "web/app/(shop)/cart/page.tsx",
  "web/app/(shop)/orders/[id]/page.tsx",
  "web/app/account/page.tsx",
  "web/components/catalogue/index.ts",
  "web/components/checkout/index.ts",
  "worker/internal/queue/retry_policy.go",
];

/** A repository in the middle of a day's work. Its dates are fixed, so its commits always have the same ids. */
export const SHOP = `export GIT_AUTHOR_DATE='1700000000 +0000' GIT_COMMITTER_DATE='1700000000 +0000'
  new; files=(${SHOP_FILES.map((path) => `'${path}'`).join(" ")})
  for file in "\${files[@]}"; do
    mkdir -p "$(dirname "$file")"
    printf '%s\\n' 'function invoiceTotal(order) {' '  const net = sum(order.lines);' '  // Amounts are in cents.' \\
      '  return withTax(net, { country: order.address.country, exempt: order.customer.isExempt, rounding: "down" });' '}' >"$file"
  done
  ci 'Start the shop'; git clone -q --bare . ../r.git; git remote add origin ../r.git; git fetch -q; git branch -qu origin/main
  echo '# Shop' >README.md; ci 'Add a README'
  echo draft >>README.md; git stash -qm 'release notes'
  rewrite 's/"down"/"nearest"/' "\${files[@]}"; git add "\${files[2]}" "\${files[7]}"; rewrite 's/cents/whole cents/' "\${files[7]}"
  echo 'package queue' >worker/internal/queue/backoff_policy.go`;
