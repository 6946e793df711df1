interface ErrorConstructor {
  /** The engine sets it, which does no harm in a browser that lacks it. Only Node's types declare it. */
  stackTraceLimit: number;
}
