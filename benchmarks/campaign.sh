#!/usr/bin/env bash
# The figures of docs/campaigns.md, docs/corpus.md and docs/cluster.md. Run on a quiet machine.
#
#   workers [TIME]  the steps of two workers against those of one      (default 20s each)
#   heap [SECONDS]  live heap and corpus size under -Xmx256m           (default 600)
#   load            the time to read and to run 10,000 entries
#   interrupt       the time from SIGINT to the exit
#   cluster [TIME]  the steps on two Spark executors against two workers (default 140s each)
#   driver          the Spark driver's cost of a round, by the number of tasks
#
# The last two need `mvn -Pcluster -DskipTests package` first.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
loo=${LOO:-./loo}
"$loo" --version >/dev/null

# Their specs hold, so no campaign ends early.
modules=(examples/paper/bank-c.loo examples/paper/dao-fixed.loo examples/paper/crowdsale-fixed.loo)

# Runs a command with a new corpus, and prints the steps in its summary.
steps() {
  "$@" "${modules[@]}" --seed 1 --format json --corpus "$(mktemp -d -p "$scratch")" |
    sed -n '/"campaign"/,$s/.*"steps": \([0-9]*\).*/\1/p'
}

ratio() {
  awk -v a="$2" -v b="$4" -v first="$1" -v second="$3" \
    'BEGIN { printf "%s: %.0f steps\n%s: %.0f steps\nratio: %.2f\n", first, a, second, b, b / a }'
}

spark() {
  cluster/src/test/bin/spark-submit --master 'local-cluster[2,1,512]' --conf spark.cores.max=2 \
    --conf spark.scheduler.minRegisteredResourcesRatio=1 cluster/target/loo-cluster.jar "$@"
}

workers() {
  local one two
  one=$(steps "$loo" campaign --time "${1:-20s}" --workers 1)
  two=$(steps "$loo" campaign --time "${1:-20s}" --workers 2)
  ratio "one worker" "$one" "two workers" "$two"
}

heap() {
  local seconds=${1:-600} pid
  JAVA_OPTS="-Xmx256m -XX:+UsePerfData" "$loo" campaign "${modules[@]}" --time "$((seconds + 5))s" \
    --seed 1 --corpus "$scratch/corpus" >"$scratch/out" 2>"$scratch/err" &
  pid=$!
  printf 'seconds\tlive MB\tentries\tcorpus MB\n'
  SECONDS=0
  for tenth in $(seq 10); do
    sleep $((seconds * tenth / 10 - SECONDS))
    # The histogram collects garbage first, so its total is the live heap.
    printf '%d\t%s\t%s\n' "$SECONDS" \
      "$(jcmd "$pid" GC.class_histogram | awk '/^Total/ { printf "%.1f", $3 / 1e6 }')" \
      "$(find "$scratch/corpus" -ignore_readdir_race -name '*.loo' -printf '%s\n' |
        awk '{ bytes += $1 } END { printf "%d\t%.1f", NR, bytes / 1e6 }')"
  done
  wait "$pid"
  tail -n 2 "$scratch/out"
}

# Each entry is a copy of a real seed, with a comment that makes it a file of its own.
load() {
  local module=examples/paper/dao-fixed.loo seeds
  "$loo" campaign "$module" --steps 3000000 --workers 1 --seed 1 --corpus "$scratch/corpus" >/dev/null
  seeds=("$scratch"/corpus/*/seeds/*.loo)
  for ((i = ${#seeds[@]}; i < 10000; i++)); do
    printf '%s\n' "$(<"${seeds[i % ${#seeds[@]}]}")" "// copy $i" '// end' >"${seeds[0]%/*}/$i.loo"
  done
  cat "$scratch"/corpus/*/seeds/* | wc -c | awk '{ printf "10,000 entries, %.1f MB\n", $1 / 1e6 }'
  TIMEFORMAT='%1R s, of which %1U + %1S s on a core'
  export JAVA_OPTS=-Xmx256m
  time "$loo" corpus list "$scratch/corpus"
  time "$loo" check "$module" --corpus "$scratch/corpus" --steps 1000000 | tail -n 1
  time "$loo" corpus minimize "$scratch/corpus"
}

interrupt() {
  local pid start
  for delay in 1 2 3 5 8; do
    env --default-signal=INT "$loo" campaign examples/paper --time 8h --corpus "$scratch/c$delay" \
      --out "$scratch/out$delay" >"$scratch/out" 2>/dev/null &
    pid=$!
    sleep "$delay"
    start=$(date +%s%3N)
    kill -INT "$pid"
    wait "$pid" || true
    echo "after $delay s: $(($(date +%s%3N) - start)) ms, $(tail -n 1 "$scratch/out")"
  done
}

cluster() {
  local here there
  here=$(steps "$loo" campaign --time "${1:-140s}" --workers 2)
  there=$(steps spark --time "${1:-140s}" --round 1m)
  ratio "two workers" "$here" "two executors" "$there"
}

# Two cores take the tasks in waves; the driver's work does not depend on that.
driver() {
  for tasks in 10 100 1000; do
    printf '%s tasks: ' "$tasks"
    spark "${modules[@]}" --seed 1 --corpus "$scratch/c$tasks" --workers "$tasks" --round 1h \
      --steps "$((tasks * 10000))" 2>&1 | grep '^round 1 saved'
  done
}

case ${1:-} in
  workers | heap | load | interrupt | cluster | driver) "$@" ;;
  *) sed -n '2,11s/^# \?//p' "$0" >&2 && exit 2 ;;
esac
