#!/usr/bin/env bash
# Makes the pictures of the docs. Needs ImageMagick, rsvg-convert, Graphviz, Node and Chromium.
set -euo pipefail
cd "$(dirname "$0")/.."
dotnet build -c Release src/Decorum.Cli >/dev/null
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
decorum() { artifacts/bin/Decorum.Cli/release/decorum "$@"; }
keep() { convert "${@:2}" -resize '1400x>' +dither -colors 255 -strip "docs/images/$1.png"; }
mkdir -p docs/images

decorum furnish examples/flat.yaml --seed 7 --debug --out "$work/flat"
rsvg-convert "$work/flat/plan.svg" | keep plan -
decorum furnish examples/greybox.obj --purpose home --seed 1 --format png --out "$work/dressed"
decorum scan examples/greybox.obj --out "$work/greybox.yaml"
sed 's/^    height:/    leave-alone: true\n&/' "$work/greybox.yaml" >"$work/bare.yaml"
decorum furnish "$work/bare.yaml" --format png --out "$work/bare"
keep greybox "$work"/{bare,dressed}/view.png +append
rsvg-convert "$work/greybox.svg" | keep scan - -resize 900x
decorum furnish examples/keep.tmx --purpose dungeon --seed 2 --format png --out "$work/keep"
keep keep "$work/keep/view.png"
decorum furnish examples/keep.tmx --purpose dungeon --style ruined --disorder 0.8 --seed 5 --format png --out "$work/ruined"
keep ruined "$work/ruined/view.png"
sed -n '/^# den.yaml/,/^```/p' docs/first-room.md | grep -v '^```' >"$work/den.yaml"
decorum furnish "$work/den.yaml" --seed 6 --format png --out "$work/den"
keep first-room "$work/den/view.png" -resize 900x
decorum furnish examples/inn.tmx --seed 3 --format png --out "$work/inn"
keep inn "$work/inn/view.png"
decorum furnish examples/tower-keep.yaml --recipes examples/tower-keep-level.yaml --format png --out "$work/tower-keep"
keep tower-keep "$work/tower-keep/view.png"
for file in guardroom tower; do
  sed -n "/^# $file.yaml/,/^\`\`\`/p" docs/conditions.md | grep -v '^```' >"$work/$file.yaml"
done
decorum furnish "$work/tower.yaml" --recipes "$work/guardroom.yaml" --format png --out "$work/guardroom"
keep guardroom "$work/guardroom/view.png" -resize 900x

for dials in 0:0 0.5:0.2 1:1; do
  decorum furnish examples/parlour.yaml --seed 4 --clutter "${dials%:*}" --disorder "${dials#*:}" --format png --out "$work/dials-${dials#*:}"
done
keep dials "$work"/dials-{0,0.2,1}/view.png +append

decorum kit sheet starter --out "$work/kit.svg"
rsvg-convert "$work/kit.svg" | keep sheet - -crop 1524x452+0+0 +repage
decorum net computer-desk | dot -Tpng | keep net -

decorum loot examples/ruin.geojson --from 3,20 --to 57,20 --shared 1 --unique 1 --unseen 2 --out "$work/loot"
rsvg-convert "$work/loot/loot.svg" | keep loot - -resize 900x
decorum loot examples/tower-keep.yaml --recipes examples/tower-keep-level.yaml --table examples/loot-table.yaml \
  --shared 3 --unseen 2 --out "$work/loot-keep"
rsvg-convert "$work/loot-keep/loot.svg" | keep loot-keep - -crop 1240x280+0+0 +repage

decorum world examples/valley.yaml --format png,dot --out "$work/valley"
keep valley "$work"/valley/{map,close}.png -resize x700 +append
dot -Tpng "$work/valley/modules.dot" | keep modules - -resize x1100

dotnet run -c Release --project examples/CityWalk -- "$work/city.save" "$work/streamed.png"
keep streamed "$work/streamed.png"

node docs/studio-pictures.mjs "$work"
for view in rooms why claims seeds drawing walk palette recipes nets kit loot world village; do keep "studio-$view" "$work/$view.png"; done
