import { error } from '@sveltejs/kit';
import { COURSES } from '$lib/courses';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = ({ params }) => ({
  course: COURSES.find(({ slug }) => slug === params.slug) ?? error(404, 'Not found'),
});
