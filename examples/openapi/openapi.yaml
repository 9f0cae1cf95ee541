openapi: 3.0.3
info:
  title: Library
  version: 1.0.0
paths:
  /books:
    get:
      operationId: listBooks
      tags: [books]
      parameters:
        - name: genre
          in: query
          schema:
            $ref: '#/components/schemas/Genre'
      responses:
        '200':
          description: The books.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Book'
    post:
      operationId: addBook
      tags: [books]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Book'
      responses:
        '204':
          description: The book was added.
components:
  schemas:
    Genre:
      type: string
      enum: [novel, poetry]
    Book:
      type: object
      required: [isbn, title]
      properties:
        isbn:
          type: string
        title:
          type: string
        subtitle:
          type: string
        genre:
          $ref: '#/components/schemas/Genre'
