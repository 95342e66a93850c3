export interface Course {
  slug: string;
  name: string;
  level: 'Beginner' | 'Confident';
  summary: string;
  lessons: string[];
}

export const COURSES: Course[] = [
  {
    slug: 'bread',
    name: 'Everyday bread',
    level: 'Beginner',
    summary: 'Turn flour, water and salt into a loaf with a proper crust.',
    lessons: ['Mix', 'Shape', 'Bake'],
  },
  {
    slug: 'knife-skills',
    name: 'Knife skills',
    level: 'Beginner',
    summary: 'Work faster and more safely with one good knife.',
    lessons: ['Sharpen', 'Slice', 'Dice'],
  },
  {
    slug: 'pasta',
    name: 'Fresh pasta',
    level: 'Confident',
    summary: 'Make ribbons and ravioli, with a sauce for each.',
    lessons: ['Knead', 'Roll', 'Fill'],
  },
  {
    slug: 'pastry',
    name: 'French pastry',
    level: 'Confident',
    summary: 'Learn why cold butter and patience make the best croissants.',
    lessons: ['Chill', 'Fold', 'Glaze'],
  },
  {
    slug: 'preserves',
    name: 'Jams and pickles',
    level: 'Confident',
    summary: 'Keep the best of summer on the shelf all winter.',
    lessons: ['Prepare', 'Boil', 'Seal'],
  },
  {
    slug: 'soups',
    name: 'Stocks and soups',
    level: 'Beginner',
    summary: 'Get three suppers out of what others throw away.',
    lessons: ['Roast', 'Simmer', 'Season'],
  },
];
