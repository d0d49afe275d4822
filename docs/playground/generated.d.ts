// scripts/playground.js makes these modules.

declare module 'generated:textbook' {
  /** From the name of an algorithm to its text, with all that it builds on. */
  const listings: Record<string, string>;
  export default listings;
}

declare module 'generated:worker' {
  const script: string;
  export default script;
}
