// For the body of a function whose overloads have already said what the types are.

export type Unary = (value: unknown) => unknown;
export type Binary = (a: unknown, b: unknown) => unknown;
