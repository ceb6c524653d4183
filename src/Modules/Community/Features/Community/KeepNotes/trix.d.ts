declare module "trix" {
  const Trix: { config: { toolbar: { getDefaultHTML: () => string } } };
  export default Trix;
}
