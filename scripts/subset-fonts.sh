#!/usr/bin/env bash
# Rebuilds assets/fonts from two npm packages, keeping only the characters that the sources use.
# Run it after adding a new symbol to the page. It needs `pip install fonttools brotli`.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
npm install --silent --prefix "$scratch" inter-ui@4.1.1 @fontsource/stix-two-math@5.3.0
text=$scratch/node_modules/inter-ui
math=$scratch/node_modules/@fontsource/stix-two-math
find src index.html -type f -exec cat {} + >"$scratch/used.txt"

fonttools varLib.instancer --quiet "$text/variable/InterVariable.woff2" opsz=14 wght=400:700 -o "$scratch/text.ttf"
python3 scripts/enlarge_scripts.py "$scratch/text.ttf"
pyftsubset "$scratch/text.ttf" --text-file="$scratch/used.txt" --layout-features=kern,tnum \
  --flavor=woff2 --output-file=assets/fonts/text.woff2

# Browsers set a lone letter in MathML with its italic twin from the mathematical alphabets.
italics=1D436,1D437,1D43E,1D43F,1D446,1D449,1D44A,1D44E-1D467,210E,1D6FC,1D6FD,1D701,1D705,1D707,1D70B,1D70E,1D711-1D713
pyftsubset "$math/files/stix-two-math-latin-400-normal.woff2" --unicodes="20-3E,5B-7C,A0,B1,B7,$italics" \
  --text='−∗′≈≤≥∏∑⌈⌉⋯…' --layout-features=ssty --no-hinting --flavor=woff2 --output-file=assets/fonts/math.woff2

cat "$text/LICENSE.txt" >assets/fonts/text-LICENSE.txt
cat "$math/LICENSE" >assets/fonts/math-LICENSE.txt
