export const PLANTS: string[] =
  `artichokes asparagus asters basil beans beets blackberries blueberries broccoli cabbages
  carrots cauliflowers celery cherries chives clematis crocuses cucumbers currants daffodils dahlias dill fennel ferns
  figs foxgloves garlic geraniums gooseberries grapes irises kale lavender leeks lettuces lilies marigolds melons mint
  onions parsley parsnips pears peas peonies peppers plums poppies potatoes pumpkins radishes raspberries rhubarb
  rosemary roses spinach strawberries sunflowers tomatoes tulips`.split(/\s+/);

export const TOPICS: string[] =
  'choosing planting watering feeding mulching protecting moving propagating showing'.split(' ');

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const plantPath = (plant: string): string => `/plants/${plant}/`;
export const topicPath = (topic: string): string => `/topics/${topic}/`;
export const guidePath = (plant: string, topic: string): string => `/plants/${plant}/${topic}/`;
