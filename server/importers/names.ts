/** Hands out ids that a layout can hold, each once. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();

  take(wanted: string): string {
    const bare =
      wanted
        .replace(/[@.\p{Cc}]+/gu, '_')
        .normalize()
        .trim() || 'unnamed';
    let name = bare;
    while (this.taken.has(name)) {
      this.counts.set(bare, (this.counts.get(bare) ?? 1) + 1);
      name = `${bare}-${this.counts.get(bare)}`;
    }
    this.taken.add(name);
    return name;
  }
}
