/**
 * What a set operation keeps: elements only in the first range, in both, and only in the second.
 */
export interface SetRule {
  readonly name: string;
  readonly keepsFirst: boolean;
  readonly keepsBoth: boolean;
  readonly keepsSecond: boolean;
}

export const UNION: SetRule = {
  name: 'setUnion',
  keepsFirst: true,
  keepsBoth: true,
  keepsSecond: true,
};

export const INTERSECTION: SetRule = {
  name: 'setIntersection',
  keepsFirst: false,
  keepsBoth: true,
  keepsSecond: false,
};

export const DIFFERENCE: SetRule = {
  name: 'setDifference',
  keepsFirst: true,
  keepsBoth: false,
  keepsSecond: false,
};

export const SYMMETRIC_DIFFERENCE: SetRule = {
  name: 'setSymmetricDifference',
  keepsFirst: true,
  keepsBoth: false,
  keepsSecond: true,
};
