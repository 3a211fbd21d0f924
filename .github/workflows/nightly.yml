# A campaign on the examples every night, in shards. The corpus lives in the Actions cache.
name: nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:
    inputs:
      time:
        description: How long each shard searches
        default: 2h

permissions:
  contents: read

concurrency: nightly

jobs:
  campaign:
    runs-on: ubuntu-latest
    timeout-minutes: 350
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - uses: actions/cache/restore@v4
        with:
          path: corpus
          key: corpus-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: corpus-
      - name: Search
        env:
          TIME: ${{ inputs.time || '2h' }}
          SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
        # Every spec of these modules should hold, so any finding fails the job.
        run: >
          ./loo campaign examples/paper/bank-a.loo examples/paper/bank-c.loo examples/paper/dom.loo
          examples/paper/safe.loo examples/paper/*-fixed.loo
          --time "$TIME" --shard "$SHARD" --corpus corpus --out reports
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: reports-${{ matrix.shard }}
          path: reports
          overwrite: true
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: corpus-${{ matrix.shard }}
          path: corpus
          overwrite: true
          retention-days: 7

  merge:
    needs: campaign
    if: always()
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - uses: actions/download-artifact@v4
        with:
          pattern: corpus-*
      - run: ./loo corpus merge corpus corpus-*
      - run: ./loo corpus minimize corpus
      - uses: actions/cache/save@v4
        if: always()
        with:
          path: corpus
          key: corpus-${{ github.run_id }}-${{ github.run_attempt }}
