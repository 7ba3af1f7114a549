declare module 'virtual:opening-formula' {
  /** What `openingFormula` gave when the site was built. */
  const opening: { tex: string; html: string };
  export default opening;
}
