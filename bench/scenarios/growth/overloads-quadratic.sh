# Each of N overloads of an event method gives another result, and a new one comes before them.
side() { mkdir -p $1; echo '{"name":"p","types":"index.d.ts"}' >$1/package.json; seq $2 $3 | sed "s/.*/export declare function on(event: 'e&', listener: (value: string) => void): $4;/" >$1/index.d.ts; }
seconds() {
  side old$1 1 $1 'string | number'; side new$1 0 $1 string
  cpu diff old$1 new$1
}
small=$(seconds 1000); big=$(seconds 4000)
grows_linearly "$small" "$big"
