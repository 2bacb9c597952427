#!/usr/bin/env bash
# Puts a real client through `b2-conformance client`: bad-days.sh CLIENT up|down [FLAG]...
# `up` syncs a folder to a bucket that has other files, and `down` fetches that bucket.
# Run install.sh first. B2_CONFORMANCE names the program, if it is not the debug build.
# shellcheck disable=SC2016 # Each command has to expand the variables of its own run.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
target=$here/../../../target

# restic has Backblaze's host built in.
if [[ $(grep -c : /proc/self/net/dev) != 1 || -z ${IS_ISOLATED-} ]]; then
  [[ -z ${IS_ISOLATED-} ]] || { echo "error: the new network namespace has more than loopback" >&2; exit 2; }
  IS_ISOLATED=1 exec unshare --net --map-root-user "$0" "$@"
fi
PATH=$PATH:/sbin:/usr/sbin ip link set lo up

b2='export B2_ENVIRONMENT=$B2_TEST_ENVIRONMENT B2_APPLICATION_KEY_ID=$B2_TEST_APPLICATION_KEY_ID B2_APPLICATION_KEY=$B2_TEST_APPLICATION_KEY;'
rclone='RCLONE_B2_ENDPOINT=$B2_TEST_ENVIRONMENT RCLONE_B2_ACCOUNT=$B2_TEST_APPLICATION_KEY_ID RCLONE_B2_KEY=$B2_TEST_APPLICATION_KEY rclone --config ""'
restic='export B2_ACCOUNT_ID=$B2_TEST_APPLICATION_KEY_ID B2_ACCOUNT_KEY=$B2_TEST_APPLICATION_KEY RESTIC_REPOSITORY=b2:$B2_TEST_BUCKET:repository RESTIC_PASSWORD=password;'
fill=old
case "${1-} ${2-}" in
  "b2 up") command="$b2"' b2 sync --no-progress --delete new b2://$B2_TEST_BUCKET' ;;
  "b2 down") command="$b2"' b2 sync --no-progress b2://$B2_TEST_BUCKET $B2_TEST_SCRATCH' ;;
  "b2sdk up") command="$b2"' python "$STEPS/python/steps.py" replace-all new' ;;
  "b2sdk down") command="$b2"' python "$STEPS/python/steps.py" download-all $B2_TEST_SCRATCH' ;;
  "backblaze-b2 up") command="$b2"' node "$STEPS/node/steps.js" upload-tree new' ;;
  "backblaze-b2 down") command="$b2"' node "$STEPS/node/steps.js" download-by-name $B2_TEST_SCRATCH' ;;
  "rclone up") command="$rclone"' sync --b2-hard-delete --b2-upload-cutoff 5M --b2-chunk-size 5M new :b2:$B2_TEST_BUCKET' ;;
  "rclone down") command="$rclone"' sync :b2:$B2_TEST_BUCKET $B2_TEST_SCRATCH' ;;
  "restic up") command="$restic"' restic --no-cache backup new' fill=restic ;;
  "restic down") command="$restic"' restic --no-cache restore latest --target $B2_TEST_SCRATCH' fill=restic ;;
  *) echo "error: give b2, b2sdk, backblaze-b2, rclone or restic, and then up or down" >&2; exit 2 ;;
esac
shift 2

export STEPS=$here NODE_PATH=$target/interop/node/node_modules
PATH=$target/interop/python/bin:$target/interop/conda/bin:$PATH
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
mkdir -p {old,new}/folder
for name in a b c folder/d; do
  seq 1000 | sed "s|^|$name|" | tee "old/old-${name#*/}.txt" > "new/$name.txt"
done
mv old/old-d.txt old/folder
if [[ $fill == restic ]]; then
  RESTIC_PASSWORD=password restic --quiet --repo restic/repository init > /dev/null
  RESTIC_PASSWORD=password restic --quiet --no-cache --repo restic/repository backup old
else
  seq 1500000 > new/large.txt
fi
"${B2_CONFORMANCE:-$target/debug/b2-conformance}" client --fill "$fill" --part-size 5000000 "$@" -- sh -c "$command"
